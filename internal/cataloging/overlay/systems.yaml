# Where library systems keep a record's number and its items. The first system whose
# marks a record has is taken to be its own, so marks that outlive a migration come last.
- name: folio
  title: FOLIO
  marks: [{field: 999$i, pattern: '^[0-9a-f-]{36}$'}]
  number: 999$i
  own: ["999"]
  loading: Load with a job profile that matches 999 ff $i to the instance UUID, and updates the MARC record.
- name: alma
  title: Alma
  marks: [{field: "001", pattern: '^99\d{9,17}$'}, {field: 035$a, pattern: '^\(EXL[NC]Z'}, {field: AVA$0, pattern: .}]
  number: "001"
  items: [AVA, AVE, AVD, INT]
  loading: Load with a Repository import profile that matches by "001 To MMS_ID", imports nothing on no match, and makes no inventory.
- name: evergreen
  title: Evergreen
  marks: [{field: 901$t, pattern: ^biblio$}]
  number: 901$c
  own: ["901"]
  items: ["852"]
  loading: Load with MARC Batch Import. It overlays on 901 $c before any match set.
- name: symphony
  title: Symphony
  marks: [{field: 999$w, pattern: .}, {field: "003", pattern: '(?i)^sirsi'}]
  number: "001"
  own: ["596"]
  items: ["999"]
  item_note: o
  loading: Load with a report that matches on the title control number and updates only the bibliographic record.
- name: koha
  title: Koha
  marks: [{field: 999$d, pattern: '^\d+$'}, {field: 942$c, pattern: .}]
  number: 999$c
  own: ["942", "999"]
  items: ["952"]
  item_note: x
  loading: Stage the file with a matching rule on 999 $c, such as KohaBiblio. Replace on a match, ignore on no match, and ignore items.
- name: sierra
  title: Sierra
  marks: [{field: 907$a, pattern: '^\.b\d{7,8}[\dxa]$'}]
  number: 907$a
  own: ["907", "998"]
  items: ["945"]
  item_note: "n"
  loading: Load with a table that overlays on 907 $a and makes no items.
- name: aleph
  title: Aleph
  marks: [{field: FMT, pattern: ""}, {field: CAT, pattern: ""}, {field: OWN, pattern: ""}, {field: Z30, pattern: ""}]
  number: "001"
  own: [FMT, CAT, OWN]
  items: [Z30]
  loading: Load as an update of existing records, by the nine digits of the system number.
- name: voyager
  title: Voyager
  marks: [{field: 035$a, pattern: '^\(Voyager\)'}]
  number: "001"
  loading: Load with a bulk import rule that matches on the index BBID, and switch off the making of 035.
- name: marc
  title: another system
  number: "001"
  loading: Load with a rule that matches on 001 and makes no items.
