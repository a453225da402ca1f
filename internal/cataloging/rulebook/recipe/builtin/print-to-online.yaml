description: >-
  Make the record of an online copy from that of the printed edition, by the provider-neutral rules.
  A record of an electronic resource, a microform, a recording or a film is left as it is.

options:
  - name: rules
    label: Cataloguing rules
    help: AACR2 has [electronic resource] in 245 $h, and no 336 to 338.
    choices: [rda, aacr2]
  - name: url
    label: Address of the scan
    help: For 856. Without it, the scan that the record or the edition knows of.
    default: "{scan}"
  - name: rights
    label: Terms of use
    help: For 540, such as No known copyright.
  - name: local
    label: Local holdings and numbers
    help: 049, 09X, 9XX but for 93X, and notes on the copy such as 59X. They hold the print's barcodes, shelf marks and history.
    choices: [remove, keep]

unless: ["form_of_item matches [abcoqs]", "LDR/06 matches [gijm]"]

steps:
  # The print's numbers leave their fields, or a catalogue would overlay one record with the other.
  - remove: 776
    if: 776i contains online
  - add: "776 08 $i Print version: $a {10Xabcdq}. $a {11Xabcdn}. $t {title} $x {issn} $z {isbn} $w (DLC){lccn} $w (OCoLC){oclc}"
  - replace: 776a
    pattern: '([-.?!])\.$'
    with: "{1}"
    if: 776i starts with Print version
  - remove: [001, 003, 005, 010, 015, 016, 019, 029, 035, 042, 022l, 222]
  - move: 020a
    to: 020z
  - move: 022a
    to: 022y
  - remove: 022
    unless: 022yz
  # What is said of printed copies does not hold for this one.
  - remove: [020c, 365, 850, 852, 853, 854, 855, 863, 864, 865, 866, 867, 868, 876, 877, 878, 891]
  # 93X is OCLC's, and tells of the publication: its latest issue, its vendors.
  - remove: [049, 09X, 541, 561, 562, 563, 583, 59X, 90X, 91X, 92X, 94X, 95X, 96X, 97X, 98X, 99X]
    if: local is remove
  - remove: 500
    if: [local is remove, 500$5]
  - recipe: to-rda
    if: rules is rda
  - remove: 530
    if: 530 matches (?i)online|internet|electronic|web

  - add: "540 ## $a {rights}"
  - add: 006 m#####o##d########
    unless: 006/00 is m
  - remove: 007
    if: 007/00 is t
  - add: 007 cr#|||||||||||
    unless: 007/00-01 is cr
  - set: 008/23
    to: o
    unless: LDR/06 matches [efgkor]
  - set: 008/29
    to: o
    if: LDR/06 matches [efgkor]

  - add: 588 0# $a Print version record.
    if: rules is rda
  # RDA is claimed only where to-rda has done its work, on a record with ISBD punctuation.
  - set: LDR/18
    to: i
    if: [rules is rda, LDR/18 is a]
    unless: 260
  - set: 040 ## $a {agency} $b {language} $e rda $e pn $c {agency}
    if: [rules is rda, "LDR/18 matches [ic]"]
    unless: 260
  - set: 040 ## $a {agency} $b {language} $e pn $c {agency}
    if: rules is rda
    unless: 040e is pn
  - remove: 245h
    if: rules is rda
  - replace: 300a
    pattern: '^(.*?)( *[:;؛+])?[ \p{Cf}]*$'
    with: 1 online resource ({1}){2}
    if: rules is rda
    unless: 300a starts with 1 online resource
  - replace: 300a
    pattern: '\b(pages|leaves|volumes?|plates|sheets?|maps?|scores?)\.\)'
    with: "{1})"
  - replace: 300a
    pattern: ' \((v\.|volumes|p\.|pages)( cm\.?)?\)'
    with: ""
  - remove: 300ce
  - set: 300a
    to: 1 online resource
    unless: 300a starts with 1 online resource
  # Records older than ISBD have no colon before $b.
  - replace: 300a
    pattern: '(\)|resource) *[;؛]?$'
    with: "{1} :"
    if: 300b
  - add: 336 ## $a text $b txt $2 rdacontent
    if: LDR/06 matches [at]
    unless: 336
  - add: 336 ## $a cartographic image $b cri $2 rdacontent
    if: LDR/06 matches [ef]
    unless: 336
  - add: 336 ## $a notated music $b ntm $2 rdacontent
    if: LDR/06 matches [cd]
    unless: 336
  - add: 336 ## $a still image $b sti $2 rdacontent
    if: LDR/06 is k
    unless: 336
  - set: 337 ## $a computer $b c $2 rdamedia
    if: rules is rda
  - set: 338 ## $a online resource $b cr $2 rdacarrier
    if: rules is rda

  - set: 245h
    to: "[electronic resource]"
    after: anp
    if: rules is aacr2
  - set: 300 ## $a 1 online resource
    if: rules is aacr2
  - remove: [336, 337, 338]
    if: rules is aacr2
  - add: 588 ## $a Description based on print record.
    if: rules is aacr2
  - add: 655 #7 $a Electronic books. $2 local
    if: [rules is aacr2, LDR/06-07 is am]
  - add: 655 #7 $a Electronic journals. $2 local
    if: [rules is aacr2, LDR/06-07 is as]

  # A link to a version of the print leads to this resource itself.
  - move: 856 41
    to: 856 40
    unless: 856$3 matches (?i)content|descri|sample|review|biograph|cover|index|abstract|inhalt
  - add: 856 40 $u {url}
    unless: 856u is {url}
