. group: IBM 360 (Donovan)
. title: A label parameter
. summary: The call's label is argument #0, and the body decides where it goes.
. notation: ibm
. expands: START 0
. expands: PAY L 2,NET
. expands: S 2,TAX
. expands: ST 2,NET
. expands: L 2,NET
. expands: S 2,RENT
. expands: ST 2,NET
. expands: NET DC F'900'
. expands: TAX DC F'180'
. expands: RENT DC F'350'
. expands: END

        MACRO
&HERE   DEDUCT  &TOTAL,&PART
&HERE   L       2,&TOTAL
        S       2,&PART
        ST      2,&TOTAL
        MEND

        START   0
PAY     DEDUCT  NET,TAX
        DEDUCT  NET,RENT
NET     DC      F'900'
TAX     DC      F'180'
RENT    DC      F'350'
        END
