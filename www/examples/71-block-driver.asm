. group: Devices
. title: Block driver
. summary: A disk driver with a buffer cache, which serves 19 requests with 6 transfers.
. disk: D0
. opens: disk
. transfers: 6
. output: CACHED

BLOCKS  START   0
. The prologue. The cache has 4 buffers, and
. block n can only be in buffer n mod 4.
DRIVER  MACRO   &DEV
DISK    BYTE    X'&DEV'
ASKED   RESW    1       requests so far
WANTED  RESW    1       a block number
SLOT    RESW    1       3 * buffer
FROM    RESW    1       32 * buffer
UPTO    RESW    1       FROM + 32
HOLDS   RESW    4       block, or -1
DIRTY   RESW    4       1 if changed
CACHE   RESB    128
        MEND

. Private: waits, then moves one byte.
PORT    MACRO   &OP
$BUSY   TD      DISK
        JEQ     $BUSY
        &OP     DISK
        MEND

. Private: turns to buffer A.
CHOOSE  MACRO
        MUL     #3
        STA     SLOT
        DIV     #3
        MUL     #32
        STA     FROM
        ADD     #32
        STA     UPTO
        LDX     SLOT
        MEND

. Fills (R) or empties (W) that buffer.
. Only this entry point moves blocks.
STRATEGY MACRO  &WAY
        LDCH    =C'&WAY'
        PORT    WD
        LDA     HOLDS,X
        DIV     #8      the track
        PORT    WD
        LDA     HOLDS,X
        AND     #7      the sector
        PORT    WD
        LDX     FROM
$BYTE   EQU     *
        IF      (&WAY EQ R)
        PORT    RD
        STCH    CACHE,X
        ELSE
        LDCH    CACHE,X
        PORT    WD
        ENDIF
        TIX     UPTO
        JLT     $BYTE
        LDX     SLOT
        CLEAR   A
        STA     DIRTY,X
        MEND

. Private: saves the buffer if it changed.
FLUSH   MACRO
        LDA     DIRTY,X
        COMP    #0
        JEQ     $CLEAN
        STRATEGY W
$CLEAN  EQU     *
        MEND

. Private: brings a block into the cache,
. and points X at its byte number S.
FIND    MACRO   &BLOCK
        LDA     ASKED
        ADD     #1
        STA     ASKED
        LDA     &BLOCK
        STA     WANTED
        AND     #3
        CHOOSE
        LDA     HOLDS,X
        COMP    WANTED
        JEQ     $HIT
        FLUSH
        LDA     WANTED
        STA     HOLDS,X
        STRATEGY R
$HIT    LDX     FROM
        ADDR    S,X
        MEND

. Marks every buffer as empty.
INIT    MACRO
        CLEAR   X
        LDT     #3
$EACH   LDA     =-1
        STA     HOLDS,X
        CLEAR   A
        STA     DIRTY,X
        ADDR    T,X
        RMO     X,A
        COMP    #12
        JLT     $EACH
        MEND

OPEN    MACRO
$BUSY   TD      DISK
        JEQ     $BUSY
        CLEAR   A
        STA     ASKED
        MEND

. Byte S of the block goes to A.
READ    MACRO   &BLOCK
        FIND    &BLOCK
        LDCH    CACHE,X
        MEND

. T goes to byte S. The disk can wait.
WRITE   MACRO   &BLOCK
        FIND    &BLOCK
        RMO     T,A
        STCH    CACHE,X
        LDX     SLOT
        LDA     #1
        STA     DIRTY,X
        MEND

. Saves whatever is still unsaved.
CLOSE   MACRO
        CLEAR   S
$EACH   RMO     S,A
        CHOOSE
        FLUSH
        EACH    4,$EACH
        MEND

. Adds 1 to S, and loops while it is less.
EACH    MACRO   &COUNT,&LOOP
        RMO     S,X
        TIX     #&COUNT
        RMO     X,S
        JLT     &LOOP
        MEND

FIRST   INIT
        OPEN
. 12 requests, but only 2 blocks are read.
        CLEAR   S
PUT     RMO     S,X
        LDCH    TEXT,X
        RMO     A,T
        WRITE   #10
        WRITE   #19
        EACH    6,PUT
. Block 14 needs the buffer that 10 is in.
        READ    #14
. So 10 comes back from the disk, once.
        CLEAR   S
GET     READ    #10
        WD      #1
        EACH    6,GET
. Only now does 19 reach the disk.
        CLOSE
HALT    J       HALT

TEXT    BYTE    C'CACHED'
        DRIVER  D0
        END     FIRST
