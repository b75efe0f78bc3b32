        MACRO
        ALL
        LCLA    &I
.NEXT   ANOP
&I      SETA    &I+1
        DC      A(&SYSLIST(&I))
        AIF     (&I LT N'&SYSLIST).NEXT
        DC      C'&SYSLIST(0)',A(&SYSLIST(2,2),N'&SYSLIST(2))
        MEND
        MACRO
        PICK    &L,&M,&K=1
        DC      A(&L(&K+1,&K),&L(1,1),&SYSLIST(2))
        MEND
        MACRO
        FROM    &AT
        L       1,&AT(4,13) //~ warning: &AT has several subscripts … &AT.(…)
        MEND
HERE    ALL     P,(Q,R),S
        PICK    (A,(B,C)),K=1,Z
        FROM    8
--- expands to
HERE    DC      A(P)
        DC      A((Q,R))
        DC      A(S)
        DC      C'HERE',A(R,2)
        DC      A(B,A,Z)
        L       1,
