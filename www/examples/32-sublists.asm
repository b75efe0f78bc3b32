. group: IBM 360 (Donovan)
. title: A loop over a sublist
. summary: A SET symbol counts through the items, and a jump back repeats the lines.
. notation: ibm
. expands: SR 4,4
. expands: A 4,RENT
. expands: A 4,FOOD
. expands: A 4,FUEL
. expands: ST 4,COSTS
. expands: END

        MACRO
        TOTAL   &INTO,&ITEMS
        LCLA    &I
        SR      4,4
.NEXT   ANOP
&I      SETA    &I+1
        A       4,&ITEMS(&I)
        AIF     (&I LT N'&ITEMS).NEXT
        ST      4,&INTO
        MEND

        TOTAL   COSTS,(RENT,FOOD,FUEL)
        END
