. group: Beck (SIC/XE)
. title: Lists
. summary: One argument holds many items, counted by %NITEMS and picked by index.
. output: MACRO

WORDS   START   0
SPELL   MACRO   &LIST
&COUNT  SET     %NITEMS(&LIST)
&I      SET     1
        WHILE   (&I LE &COUNT)
        LDCH    =C'&LIST[&I]'
        WD      SCREEN
&I      SET     &I+1
        ENDW
        MEND

FIRST   SPELL   (M,A,C)
        SPELL   (R,O)
HALT    J       HALT
SCREEN  BYTE    X'01'
        END     FIRST
