# Every form begins as the record of a book. Its steps, which are a recipe's, make that
# into its own kind. They know each element by name, and a choice's words as NAME_label.
- name: book
  label: Book
  elements: [title, subtitle, responsibility, isbn, edition, language, names, publisher, place, country, date, copyright, pages, dimensions,
    series, series_number, conference, literature, illustrations, class_number, keywords, note]

- name: thesis
  label: Thesis
  elements: [title, subtitle, responsibility, language, names, degree, university, department, supervisor, country, date, pages, dimensions,
    illustrations, class_number, keywords, note]
  steps:
    - {set: LDR/06, to: t}
    - {set: 008/24, to: m}
    - {set: 008/33, to: "0"}
    - remove: 264ab
    - {move: "264 #1", to: "264 #0"}
    - {replace: 264c, find: publication, with: production}
    - add: "502 ## $b {degree} $c {university} $d {date}."
    - add: "655 #7 $a Academic theses. $2 lcgft"
    - add: "710 2# $a {university}. $b {department}, $e degree granting institution. $4 dgg"
      if: department
    - add: "710 2# $a {university}, $e degree granting institution. $4 dgg"
      unless: department

- name: dataset
  label: Data set
  elements: [title, subtitle, responsibility, edition, language, names, publisher, place, country, date, url, summary, file_format, file_size, terms,
    keywords, note]
  steps:
    - {set: LDR/06, to: m}
    - add: "007 cr#|||||||||||"
    - {set: 008/18-34, to: "#####o##a########"}
    - set: "300 ## $a 1 online resource"
    - set: "336 ## $a computer dataset $b cod $2 rdacontent"
    - set: "337 ## $a computer $b c $2 rdamedia"
    - set: "338 ## $a online resource $b cr $2 rdacarrier"
    - add: "347 ## $a data file $b {file_format} $c {file_size}"
    - add: "520 ## $a {summary}"
    - add: "540 ## $a {terms}"
    - add: "655 #7 $a Data sets. $2 lcgft"
    - add: "856 40 $u {url}"

- name: government
  label: Government document
  elements: [title, subtitle, responsibility, isbn, edition, language, issuer, level, names, sudoc, item_number, report_number, publisher, place, country,
    date, pages, dimensions, series, series_number, conference, illustrations, class_number, keywords, note]
  steps:
    - {set: 008/28, to: "{level}"}
    - {set: 008/33, to: "0"}
    - add: "074 ## $a {item_number}"
    - add: "086 0# $a {sudoc}"
    - add: "088 ## $a {report_number}"

- name: serial
  label: Serial
  elements: [title, subtitle, responsibility, issn, language, names, publisher, place, country, date, frequency, first_issue, issue_in_hand, dimensions,
    illustrations, class_number, keywords, note]
  helps:
    date: The year of the very first issue and, if it has ended, of the last, as in 1990-2004. If you do not know, tick Unlisted.
  steps:
    - {set: LDR/07, to: s}
    - {set: 008/11-14, to: "9999", if: 008/06 is s}
    - {set: 008/06, to: d, if: 008/06 is m}
    - {set: 008/06, to: c, if: 008/11-14 is 9999}
    - {set: 008/06, to: u, if: 008/06 is n}
    - {set: 008/18-34, to: "{frequency}#p#######0###|0"}
    - {replace: 264c, pattern: '^([^-]*\d\??\]?)\.?$', with: "{1}-"}
    - {remove: 264c, if: 008/06 is u}
    - {set: 300a, to: volumes}
    - add: "310 ## $a {frequency_label}"
      unless: frequency is uu
    - add: "362 1# $a Began with: {first_issue}."
    - add: "588 0# $a {issue_in_hand}."
