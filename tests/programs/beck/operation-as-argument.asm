TWICE   MACRO   &DO,&ON
        &DO     &ON
        MEND
BUMP    MACRO   &V
        ADD     &V
        MEND
        TWICE   BUMP,K
        TWICE   SUB,K
--- expands to
        ADD     K
        SUB     K
