FITS    MACRO   &N
        IF      (&N NE 0 AND 256 GT &N) //~ warning: SIZE is no number … 256 as text … <8
        BYTE    &N
        ENDIF
        MEND
        FITS    0
        FITS
        FITS    SIZE
