. group: Devices
. title: Sketch pad
. summary: Run it, click the screen, and draw with W, A, S and D. C changes the ink and Q quits.
. opens: graphic
. keys: DDCSAWWQ
. pixel: 32 32 252
. pixel: 33 32 207
. pixel: 34 33 207
. pixel: 33 31 255
. pixel: 5 0 197
. output: BYE

SKETCH  START   0
. Run, click the screen, and draw with
. W A S D. C changes the ink, and Q quits.
SCREEN  EQU     0xA000
KEY     EQU     0xC000

. Paints the pixel under the pen.
PLOT    MACRO   &COLOUR
        LDX     PEN
        LDA     &COLOUR
        +STCH   SCREEN,X
        MEND

. Goes on only if this key was pressed.
ON      MACRO   &KEY,&ELSE
        LDA     PRESSED
        COMP    =X'0000&KEY'
        JLT     &ELSE
        JGT     &ELSE
        MEND

. A row is 64 pixels, and the screen 4096.
MOVE    MACRO   &KEY,&BY
        ON      &KEY,$OTHER
        PLOT    INK
        LDA     PEN
        ADD     =&BY
        AND     #4095
        STA     PEN
$OTHER  EQU     *
        MEND

. The 64 bright colours, along the top.
FIRST   CLEAR   X
STRIPE  RMO     X,A
        OR      #0xC0
        +STCH   SCREEN,X
        TIX     #64
        JLT     STRIPE

SHOW    PLOT    #0xFF
        CLEAR   A
WAIT    +LDCH   KEY
        COMP    #0
        JEQ     WAIT
        STA     PRESSED
. Clear it, to notice the next press.
        CLEAR   A
        +STCH   KEY
        MOVE    57,-64  W
        MOVE    41,-1   A
        MOVE    53,64   S
        MOVE    44,1    D
        ON      43,QUIT C
        LDA     INK
        ADD     #19
        AND     #0x3F
        OR      #0xC0
        STA     INK
QUIT    ON      51,SHOW Q

        CLEAR   X
LETTER  LDCH    BYE,X
        WD      #1
        TIX     #3
        JLT     LETTER
HALT    J       HALT

PEN     WORD    32*64+32
INK     WORD    0xFC
PRESSED RESW    1
BYE     BYTE    C'BYE'
        END     FIRST
