        ENDIF //~ error: ENDIF has no IF
        ELSE //~ error: ELSE has no IF
        ENDW //~ error: ENDW has no loop
BAD     MACRO
        IF      (0 EQ 1)
        ELSE
        ELSE //~ error: This IF already has an ELSE … <12
        ENDIF
        WHILE   (0 EQ 1) //~ error: This WHILE has no ENDW
        WORD    1
        MEND
        BAD
        WORD    2
--- expands to
        WORD    2
