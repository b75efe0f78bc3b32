SAY     MACRO   N,TEXT
MSG&N   DB      'N is &N&: ',TEXT
        ENDM
K = 2
        SAY     %K*K+1,<1,2,'>'>
        SAY     X,3!,4
        SAY     Y,<<a>;b>
--- expands to
K = 2
MSG5    DB      'N is 5: ',1,2,'>'
MSGX    DB      'N is X: ',3,4
MSGY    DB      'N is Y: ',<a>;b
