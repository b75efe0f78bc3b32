//: integrated assemble
PAD     MACRO   &FROM,&SIZE
$HERE   EQU     *
        IF      ($HERE-&FROM LT &SIZE)
        RESB    &SIZE-($HERE-&FROM)
        ENDIF
        MEND
P       START   100
A1      WORD    1
        PAD     A1,4
A2      RESW    2
        PAD     A2,4
--- expands to
P       START   100
A1      WORD    1
$AAHERE EQU     *
        RESB    4-($AAHERE-A1)
A2      RESW    2
$ABHERE EQU     *
