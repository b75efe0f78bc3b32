. group: Devices
. title: Character driver
. summary: Init, open, read, write and close as macros. Give a device a latency and watch the log.
. opens: log
. input: one byte
. input: at a time
. output: > one byte
. output: > at a time

QUOTE   START   0
. The prologue: the driver's own data.
DRIVER  MACRO   &IN,&OUT
TTYIN   BYTE    X'&IN'
TTYOUT  BYTE    X'&OUT'
INUSE   RESW    1
        MEND

. Private: waits, then moves one byte.
PORT    MACRO   &OP,&DEV
$BUSY   TD      &DEV
        JEQ     $BUSY
        &OP     &DEV
        MEND

. The entry points.
INIT    MACRO
        CLEAR   A
        STA     INUSE
        MEND

. A terminal has one user at a time.
OPEN    MACRO   &REFUSED
        LDA     INUSE
        COMP    #0
        JGT     &REFUSED
        LDA     #1
        STA     INUSE
        MEND

. Reads a line straight into the caller's
. memory. Its length is 0 at the end.
READ    MACRO   &TO,&ROOM,&LENGTH
        CLEAR   X
        CLEAR   A
$MORE   PORT    RD,TTYIN
        COMP    #0
        JEQ     $FULL
        STCH    &TO,X
        TIX     &ROOM
        JEQ     $FULL
        COMP    #10
        JEQ     $FULL
        J       $MORE
$FULL   STX     &LENGTH
        MEND

. Writes one byte or more.
WRITE   MACRO   &FROM,&LENGTH
        CLEAR   X
$MORE   LDCH    &FROM,X
        PORT    WD,TTYOUT
        TIX     &LENGTH
        JLT     $MORE
        MEND

. Lets the last byte leave first.
CLOSE   MACRO
$DRAIN  TD      TTYOUT
        JEQ     $DRAIN
        CLEAR   A
        STA     INUSE
        MEND

. The user's program names no device.
FIRST   INIT
        OPEN    HALT
AGAIN   READ    LINE,#40,SIZE
        LDA     SIZE
        COMP    #0
        JEQ     DONE
        WRITE   MARK,#2
        WRITE   LINE,SIZE
        J       AGAIN
DONE    CLOSE
HALT    J       HALT

MARK    BYTE    C'> '
SIZE    RESW    1
LINE    RESB    40
        DRIVER  00,01
        END     FIRST
