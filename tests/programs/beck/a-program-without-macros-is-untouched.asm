        BYTE    C'A&&B->C &D'
--- expands to
        BYTE    C'A&&B->C &D'
