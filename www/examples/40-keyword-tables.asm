. group: Dhamdhere
. title: Keywords and their defaults
. summary: PNTAB names the parameters, KPDTAB holds the defaults, and a call fills APTAB.
. notation: ibm
. style: dhamdhere
. expands: START 200
. expands: MOVER AREG,SIDE
. expands: MULT AREG,SIDE
. expands: MOVEM AREG,AREA
. expands: MOVER CREG,SPEED
. expands: MULT CREG,SPEED
. expands: MOVEM CREG,DRAG
. expands: STOP
. expands: END

        MACRO
        SQUARE  &OF,&TO=AREA,&USE=AREG
        MOVER   &USE,&OF
        MULT    &USE,&OF
        MOVEM   &USE,&TO
        MEND

        START   200
        SQUARE  SIDE
        SQUARE  SPEED,USE=CREG,TO=DRAG
        STOP
        END
