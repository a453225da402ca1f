description: >-
  Bring an older English record in line with RDA, as far as that can be done without the item.
  What was transcribed stays as it is. A record in another language of cataloguing is left alone.

options:
  - name: claim
    label: Claim RDA in 040
    help: Only for a record with ISBD punctuation. A record that nobody has checked against the item is usually left as a hybrid.
    choices: ["no", "yes"]

unless: 040b matches ^([^e]|e[^n]|en[^g])

steps:
  # The extent. A number of one comes first, as it takes the singular.
  - {replace: 300a, pattern: '\[(\d+)\] ?(p\.|pages)', with: '{1} unnumbered p.'}
  - {replace: 300a, pattern: '\[(\d+)\] ?([lLℓ]\.|leaves|leaf)', with: '{1} unnumbered l.'}
  - {replace: 300a, pattern: '\[(\d+)\],', with: '{1} unnumbered p.,'}
  - {replace: 300a, pattern: '(\d) ?p\. ?[lLℓ]\.', with: '{1} preliminary l.'}
  - {replace: 300a, pattern: '(\d)(p|v|l|ℓ)\.', with: '{1} {2}.'}
  - {replace: 300ae, pattern: '(^|[\s(,])(1 (?:unnumbered |preliminary )?)pp?\.', with: '{1}{2}page'}
  - {replace: 300ae, pattern: '(^|[\s(,])pp?\.', with: '{1}pages'}
  - {replace: 300ae, pattern: '(^|[\s(,])(1 (?:unnumbered |preliminary )?)[lLℓ]\.', with: '{1}{2}leaf'}
  - {replace: 300ae, pattern: '(^|[\s(,])[lLℓ]\.', with: '{1}leaves'}
  - {replace: 300ae, pattern: '(^|[\s(,])(1 (?:unnumbered |preliminary )?)pts?\.', with: '{1}{2}part'}
  - {replace: 300ae, pattern: '(^|[\s(,])pts?\.', with: '{1}parts'}
  # Elsewhere v is five.
  - {replace: 300ae, pattern: '(^|[\s(,])1 v(ol)?\.', with: '{1}1 volume'}
  - {replace: 300ae, pattern: '(^|\d |\(|<)v(ols?)?\.', with: '{1}volumes'}
  - {replace: 300ae, pattern: '\bca\. ?', with: 'approximately '}
  - {replace: 300a, pattern: '\bi\.e\.,?', with: 'that is,'}

  # Illustrations and other details.
  - {replace: 300abe, pattern: '\b(?:ill|illus|ills)\.|\b(?:ill|illus)\b', with: 'illustrations'}
  - {replace: 300abe, pattern: '\bcol\.', with: 'color'}
  - {replace: 300abe, pattern: '\bports\.', with: 'portraits'}
  - {replace: 300abe, pattern: '\bport\.', with: 'portrait'}
  - {replace: 300abe, pattern: '\bfacsims\.', with: 'facsimiles'}
  - {replace: 300abe, pattern: '\bfacsim\.', with: 'facsimile'}
  - {replace: 300abe, pattern: '\bfronts\.', with: 'frontispieces'}
  - {replace: 300abe, pattern: '\bfront\.', with: 'frontispiece'}
  - {replace: 300abe, pattern: '\bdiagrs\.', with: 'diagrams'}
  - {replace: 300abe, pattern: '\bdiagr\.', with: 'diagram'}
  - {replace: 300abe, pattern: '\bgeneal\.', with: 'genealogical'}
  - {replace: 300abe, pattern: '\bfold\.', with: 'folded'}
  - {replace: 300abe, pattern: '\bincl\.', with: 'including'}
  - {replace: 300abe, pattern: '\bphotos\.', with: 'photographs'}
  - {replace: 300abe, pattern: '\bphoto\.', with: 'photograph'}
  - {replace: 300abe, pattern: '\bpl\.', with: 'plates'}
  - {replace: 300abe, pattern: '\btab\.', with: 'table'}
  - {replace: 300abe, pattern: '\bsd\.', with: 'sound'}
  - {replace: 300abe, pattern: '\bsi\.', with: 'silent'}
  - {replace: 300abe, pattern: '\bstereo\.', with: 'stereo'}
  - {replace: 300abe, pattern: '\bmono\.', with: 'mono'}
  - {replace: 300be, pattern: '\bb ?& ?w\b\.?', with: 'black and white'}
  - {replace: 300c, pattern: '\b([cm]m)\.$', with: '{1}', unless: [490, 440]}

  # Notes that the cataloguer wrote.
  - {replace: 504a, pattern: '([( ])pp?\. ?(\[?[\divxlc]+\]?[-,])', with: '{1}pages {2}'}
  - {replace: 504a, pattern: '([( ])p\. ?', with: '{1}page '}
  - {replace: 245c, pattern: '( ?\.\.\.)? ?\[et al\.?\]', with: ' [and others]'}

  # Headings.
  - {replace: X00d, pattern: '^b\. ?((?:ca\. )?\d+\??)[.,]?$', with: '{1}-'}
  - {replace: X00d, pattern: '^d\. ?', with: '-'}
  - {replace: X00d, pattern: '\bfl\. ?', with: 'active '}
  - {replace: X00d, pattern: '\bca\. ?', with: 'approximately '}
  - {replace: X00d, pattern: '\bcent\.(,)', with: 'century{1}'}
  - {replace: X00d, pattern: '\bcent\.$', with: 'century.'}
  - {replace: X10ab, pattern: '\bDept\.$', with: 'Department.'}
  - {replace: X10ab, pattern: '\bDept\.', with: 'Department'}
  - {replace: 240o, pattern: '\barr\.', with: 'arranged'}
  - {replace: 700o, pattern: '\barr\.', with: 'arranged.'}

  # Relator terms. A name without a term or code gets none, as its role is not known.
  - {replace: X00e, pattern: '^(?:(?:joint |jt\. )?auth(?:or|\.))\.?$', with: 'author.'}
  - {replace: X00e, pattern: '(^|and |& )(?:(?:joint |jt\. )?auth(?:or|\.))([, ])', with: '{1}author{2}'}
  - {replace: X00e, pattern: '^(?:(?:joint |jt\. )?eds?\.|joint editor)\.?$', with: 'editor.'}
  - {replace: X00e, pattern: '(^|and |& )(?:(?:joint |jt\. )?eds?\.|joint editor)([, ])', with: '{1}editor{2}'}
  - {replace: X00e, pattern: '^(?:(?:joint |jt\. )?(?:tr|trans)\.|joint translator)\.?$', with: 'translator.'}
  - {replace: X00e, pattern: '(^|and |& )(?:(?:joint |jt\. )?(?:tr|trans)\.|joint translator)([, ])', with: '{1}translator{2}'}
  - {replace: X00e, pattern: '^(?:(?:joint |jt\. )?comp\.|joint compiler)\.?$', with: 'compiler.'}
  - {replace: X00e, pattern: '(^|and |& )(?:(?:joint |jt\. )?comp\.|joint compiler)([, ])', with: '{1}compiler{2}'}
  - {replace: X00e, pattern: '^(?:(?:joint |jt\. )?(?:ill|illus)\.)\.?$', with: 'illustrator.'}
  - {replace: X00e, pattern: '(^|and |& )(?:(?:joint |jt\. )?(?:ill|illus)\.)([, ])', with: '{1}illustrator{2}'}
  - {replace: X00e, pattern: '^(?:arr\.)\.?$', with: 'arranger of music.'}
  - {replace: X00e, pattern: '(^|and |& )(?:arr\.)([, ])', with: '{1}arranger of music{2}'}

  # Publication, manufacture and copyright each have a 264.
  - {replace: 260a, pattern: '(?i)\[s\. ?l\.? ?: ?$', with: '[Place of publication not identified] :'}
  - {replace: 260a, pattern: '(?i)\[s\. ?l\.?\]', with: '[Place of publication not identified]'}
  - {replace: 260b, pattern: '(?i)^\[?s\. ?n\.?\]', with: '[publisher not identified]'}
  - {replace: 260b, pattern: '(?i)^\[?s\. ?n\.,$', with: '[publisher not identified],'}
  - {replace: 260a, pattern: '^(\[[^\]]*?) ?:$', with: '{1}] :', if: 260b contains not identified}
  - {replace: 260c, pattern: '^([^\[]*\])', with: '[{1}', if: 260b contains not identified}
  - {replace: 260c, pattern: '\[?\bn\. ?d\.\]?', with: '[date of publication not identified]'}
  - {move: "260 0*", to: "260 ##"}
  - {move: "260 1*", to: "260 ##"}
  - {move: 260, to: "264 *0", if: "LDR/06 matches [dft]"}
  - {move: 260, to: "264 *1"}
  - {split: 264efg, to: "264 #3 abc"}
  - {replace: '264 #3 abc', pattern: '^\(([^()]*)$|^([^()]*)\)\.?$|^\(([^()]*)\)\.?$', with: '{1}{2}{3}'}
  - {add: "264 #4 $c {264 *1 c}", if: '264 *1 c matches (^|[\[ ,])c\.? ?\d{4}($|[^-\d])', unless: '264 *4'}
  - {replace: '264 #4 c', pattern: '^(?:.*[\[ ,])?c\.? ?(\d{4}).*$', with: '©{1}'}
  - {replace: '264 *1 c', pattern: '^\[?c\.? ?(\d{4})\]?\.?$', with: '[{1}]'}
  - {replace: '264 *1 c', pattern: '^(\[[^\]]*\d\??), c\.? ?\d{4}\]', with: '{1}]'}
  - {replace: '264 *1 c', pattern: '(\])(?:, ?| )\[?c\.? ?\d{4}\]?\.?$', with: '{1}'}
  - {replace: '264 *1 c', pattern: '(\d)(?:, ?| )\[?c\.? ?\d{4}\]?\.?$', with: '{1}.'}

  # Content, media and carrier types take the place of the GMD.
  - {add: "336 ## $a text $b txt $2 rdacontent", if: ["LDR/06 matches [at]"], unless: 336}
  - {add: "336 ## $a cartographic image $b cri $2 rdacontent", if: ["LDR/06 matches [ef]"], unless: 336}
  - {add: "336 ## $a notated music $b ntm $2 rdacontent", if: ["LDR/06 matches [cd]"], unless: 336}
  - {add: "336 ## $a two-dimensional moving image $b tdi $2 rdacontent", if: ["LDR/06 matches g", "008/33 matches [mv]"], unless: 336}
  - {add: "336 ## $a spoken word $b spw $2 rdacontent", if: ["LDR/06 matches i"], unless: 336}
  - {add: "336 ## $a performed music $b prm $2 rdacontent", if: ["LDR/06 matches j"], unless: 336}
  - {add: "336 ## $a still image $b sti $2 rdacontent", if: ["LDR/06 matches k"], unless: 336}
  - {add: "336 ## $a three-dimensional form $b tdf $2 rdacontent", if: ["LDR/06 matches r"], unless: 336}
  - {add: "336 ## $a computer dataset $b cod $2 rdacontent", if: [LDR/06 is m, "008/26 matches [ae]"], unless: 336}
  - {add: "336 ## $a computer program $b cop $2 rdacontent", if: [LDR/06 is m, "008/26 matches [bfg]"], unless: 336}
  - {add: "336 ## $a text $b txt $2 rdacontent", if: [LDR/06 is m, 008/26 is d], unless: 336}
  - {add: "338 ## $a online resource $b cr $2 rdacarrier", if: "300a matches (?i)online", unless: 338}
  - {add: "338 ## $a online resource $b cr $2 rdacarrier", if: "form_of_item is o", unless: 338}
  - {add: "338 ## $a computer disc $b cd $2 rdacarrier", if: "300a matches (?i)CD-ROM|DVD-ROM|computer .*dis[ck]", unless: 338}
  - {add: "338 ## $a microfiche $b he $2 rdacarrier", if: "300a matches (?i)microfiche", unless: 338}
  - {add: "338 ## $a microfilm reel $b hd $2 rdacarrier", if: "300a matches (?i)microfilm", unless: 338}
  - {add: "338 ## $a microfiche $b he $2 rdacarrier", if: "form_of_item is b", unless: 338}
  - {add: "338 ## $a microfilm reel $b hd $2 rdacarrier", if: "form_of_item is a", unless: 338}
  - {add: "338 ## $a videodisc $b vd $2 rdacarrier", if: "300a matches (?i)videodisc", unless: 338}
  - {add: "338 ## $a videocassette $b vf $2 rdacarrier", if: "300a matches (?i)videocassette", unless: 338}
  - {add: "338 ## $a audio disc $b sd $2 rdacarrier", if: "300a matches (?i)(sound|audio) ?disc", unless: 338}
  - {add: "338 ## $a audiocassette $b ss $2 rdacarrier", if: "300a matches (?i)(sound |audio ?)cassette", unless: 338}
  - {add: "338 ## $a online resource $b cr $2 rdacarrier", if: [form_of_item is s, 007/00-01 is cr], unless: 338}
  - {add: "338 ## $a sheet $b nb $2 rdacarrier", if: ["LDR/06 matches [acdefkt]", '300a matches ^\W*\d+ (folded )?(sheet|map|poster|broadside)'], unless: [338, "form_of_item matches [a-cq-s]"]}
  - {add: "338 ## $a volume $b nc $2 rdacarrier", if: "LDR/06 matches [acdeft]", unless: [338, "form_of_item matches [cqs]", "245h matches (?i)micro|electronic|computer"]}
  - {add: "337 ## $a computer $b c $2 rdamedia", if: 338b starts with c, unless: 337}
  - {add: "337 ## $a microform $b h $2 rdamedia", if: 338b starts with h, unless: 337}
  - {add: "337 ## $a video $b v $2 rdamedia", if: 338b starts with v, unless: 337}
  - {add: "337 ## $a audio $b s $2 rdamedia", if: 338b starts with s, unless: 337}
  - {add: "337 ## $a unmediated $b n $2 rdamedia", if: 338b starts with n, unless: 337}
  # Where the carrier is not known, the GMD is all that tells it.
  - {remove: 245h, if: [336, 338]}

  - {set: LDR/18, to: i, if: [claim is yes, LDR/18 is a, 336, 338]}
  - {set: 040e, to: rda, after: ab, if: [claim is yes, "LDR/18 matches [ic]", 336, 338], unless: 040e}
  - {add: "040 ## $a {agency} $b eng $e rda $c {agency}", if: [claim is yes, "LDR/18 matches [ic]", 336, 338], unless: 040}
