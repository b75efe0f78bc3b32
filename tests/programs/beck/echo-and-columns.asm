//: comments
. kept outside a definition
MOVE    MACRO   &FROM,&TO
. left out of the definition
        LDA     &FROM           fetch &FROM
        STA     &TO             R&D stays
        MEND
AGAIN   MOVE    P,LONGERNAME    a remark
        MOVE    Q,R
--- expands to
. kept outside a definition
.AGAIN  MOVE    P,LONGERNAME    a remark
AGAIN   LDA     P               fetch P
        STA     LONGERNAME      R&D stays
.       MOVE    Q,R
        LDA     Q               fetch Q
        STA     R               R&D stays
