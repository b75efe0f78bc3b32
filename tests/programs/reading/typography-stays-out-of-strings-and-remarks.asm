//: comments
SAY　MACRO &WHO，&DEV
        IF      (&WHO NE ”)
        BYTE    C’it’s – &WHO’    “fine” – it’s &WHO
        BYTE    C'a’b – c'
        TD      =X’ &DEV ’
        J       *−3​
        LDA     \$T–>1,& DEV
        ENDIF
        MEND
• a comment — with “quotes”
        SAY     me,F1
--- expands to
. a comment — with “quotes”
.       SAY     me,F1
        BYTE    C'it’s – me'      “fine” – it’s me
        BYTE    C'a’b – c'
        TD      =X'F1'
        J       *-3
        LDA     $AAT1,F1
