ОNЕ     MACRO   &Α //~ warning: Cyrillic letter О … The same goes for 3 other letters
        СLEAR   &A      СОР stays
        BYTE    C'СОР'
        MEND
        ONE     счёт
        LDA     COЖNT //~ warning: COЖNT holds the Cyrillic letter Ж
--- expands to
        CLEAR   счёт СОР stays
        BYTE    C'СОР'
        LDA     COЖNT
