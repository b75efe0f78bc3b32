NEED    MACRO   V:REQ
        IF      V GT LIMIT //~ error: LIMIT is not defined above … <9
        ENDIF
        IFIDN   <V> //~ error: IFIDN compares two texts … <9
        ENDIF
        .ERR    <no V here> //~ error: .ERR: “no 3 here” … <9
        ENDM
        NEED //~ error: omits V, which is required
        NEED    3
        ENDM //~ error: ENDM has no macro or loop
OPEN    MACRO //~ error: OPEN has no ENDM
