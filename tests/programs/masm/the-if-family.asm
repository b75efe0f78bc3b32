WIDE    EQU     10h
KIND    MACRO   A,B
        IFB     <A>
        DB      'blank'
        ELSEIFIDNI <A>,<B>
        DB      'same'
        IFDIF   <A>,<B>
        DB      'but for case'
        ENDIF
        ELSEIFNDEF A
        DB      'unknown'
        ELSE
        IFE     A MOD 8 OR (A SHR 5)
        DB      'round'
        ENDIF
        ENDIF
        ENDM
        KIND
        KIND    ax,AX
        KIND    NARROW
        KIND    WIDE
--- expands to
WIDE    EQU     10h
        DB      'blank'
        DB      'same'
        DB      'but for case'
        DB      'unknown'
        DB      'round'
