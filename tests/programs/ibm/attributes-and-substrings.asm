        MACRO
        MOVE    &N,&TO,&REST
&TAIL   SETC    '&REST'(2,*).'&REST'(9,*)
        MVC     &TO+L'&TO.(&N),=C'&TAIL'
        MEND
        MOVE    L'NAME,LINE,XABC        IT'S A REMARK
        MOVE    L'*,A,X                 IT'S ONE TOO
        DC      L'1.5',C'L'
--- expands to
        MVC     LINE+L'LINE(L'NAME),=C'ABC'
        MVC     A+L'A(L'*),=C''
        DC      L'1.5',C'L'
