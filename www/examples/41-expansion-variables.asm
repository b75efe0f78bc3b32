. group: Dhamdhere
. title: Expansion-time variables
. summary: EVTAB holds two variables while a jump through SSTAB builds a table of powers.
. notation: ibm
. style: dhamdhere
. expands: START 200
. expands: DC 1
. expands: DC 3
. expands: DC 9
. expands: DC 27
. expands: END

        MACRO
        POWERS  &BASE,&BELOW
        LCL     &POWER,&MADE
&POWER  SET     1
.AGAIN  DC      &POWER
&POWER  SET     &POWER*&BASE
&MADE   SET     &MADE+1
        AIF     (&MADE EQ 8).FULL
        AIF     (&POWER LT &BELOW).AGAIN
.FULL   MEND

        START   200
        POWERS  3,50
        END
