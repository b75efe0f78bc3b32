&A      SET     2+3*4
&B      SET     (2+3)*-4
&C      SET     -7/2
&D      SET     10-3-2
&E      SET     NOT 1 EQ 2 AND 3 GE 3
&F      SET     0 AND 1/0 OR 1
&G      SET     'two words'
&H      SET     007
        OP      &A,&B,&C,&D,&E,&F,&G,&H
--- expands to
        OP      14,-20,-3,5,1,1,two words,007
