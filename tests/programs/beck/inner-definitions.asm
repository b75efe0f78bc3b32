FAMILY  MACRO   &NAME,&SIZE,&ARG,&SET
&NAME   MACRO   &ARG,&BY=&SIZE
&STEP   SET     2
$AT     WORD    &ARG&SIZE,&BY->0,&SET[&STEP],&SET[1]
        MEND
        MEND
        FAMILY  SMALL,S,HIDDEN,(7,8)
        SMALL   V
--- expands to
$ABAT   WORD    VS,S0,8,7
