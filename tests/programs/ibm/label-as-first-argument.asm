        MACRO
&AT     WIPE    &R
&AT     SR      &R,&R
BACK    BR      14 //~ warning: The label BACK … BACK&SYSNDX
        MEND
        WIPE    TOP,5 //~ warning: takes 1 argument … &AT takes the call's label … TOP WIPE 5.
        WIPE    5,6 //~ warning: The rest are ignored
