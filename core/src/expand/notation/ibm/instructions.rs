//! The operations of the IBM 360 and of Dhamdhere's teaching machine, with their lengths.

use crate::expand::directive::Takes;

/// The 360's formats RR; RX, RS and SI; and SS. Then Dhamdhere's, which each take one word.
const LENGTHS: [(u32, &str); 4] = [
    (
        2,
        "AR ALR BALR BCR BCTR BR CR CLR DR LR LCR LNR LPR LTR MR NR OR SR SLR XR SVC NOPR \
         ADR AER LDR LER SDR SER MDR MER DDR DER CDR CER",
    ),
    (
        4,
        "A AH AL B BAL BC BCT BE BH BL BM BNE BNH BNL BNM BNP BNZ BO BP BZ BXH BXLE C CH CL CLI \
         CVB CVD D EX IC L LA LH LM M MH MVI N NI NOP O OI S SH SL SLA SLDA SLDL SLL SRA SRDA \
         SRDL SRL ST STC STH STM TM X XI AD AE LD LE SD SE MD ME DD DE CD CE STD STE",
    ),
    (6, "AP CLC CP DP ED MP MVC MVN MVO MVZ NC OC PACK SP TR TRT UNPK XC ZAP"),
    (1, "STOP ADD SUB MULT MOVER MOVEM COMP DIV READ PRINT"),
];

pub fn length(operation: &str) -> Option<u32> {
    let has = |words: &str| words.split(' ').any(|word| word.eq_ignore_ascii_case(operation));
    LENGTHS.iter().find(|(_, words)| has(words)).map(|(length, _)| *length)
}

/// Lists with blanks between. A later entry corrects an earlier one.
pub fn words() -> impl Iterator<Item = (&'static str, Takes)> {
    LENGTHS.iter().map(|(_, words)| (*words, Takes::Operand)).chain([
        ("USING DROP CNOP ORIGIN ENTRY EXTRN LOAD STORE MOV", Takes::Operand),
        ("DC DS EQU", Takes::Data),
        ("START END ORG", Takes::OptionalOperand),
        ("LTORG CSECT STOP", Takes::Nothing),
    ])
}
