5      P       START   0
10     PUT     MACRO   &C
15             LDCH    =C'&C'
20             MEND
100    GO      PUT     9
100a   0003    RSUB
105
110            END     GO
--- expands to
P       START   0
GO      LDCH    =C'9'
RSUB
        END     GO
