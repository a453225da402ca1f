# Everything that a form can ask. Those that the book's form lacks, but for issuer and supervisor, are mapped by a form's steps.
- name: title
  label: Title
  required: true
  romanizable: true
  help: Copy it from the title page, not the cover, in its own language and script. Give a capital only to the first word and to names.
  example: The village alphabet
- name: subtitle
  label: Subtitle
  unlistable: true
  romanizable: true
  help: The words that follow the title on the title page, often in smaller type.
  example: a first book for young readers
- name: responsibility
  label: Who it is by
  aliases: [statement of responsibility, byline]
  romanizable: true
  help: The words of the title page that say who made it, as they stand. Give each name again under Names.
  example: by Jane Doe ; pictures by Ann Roe
- name: isbn
  label: ISBN
  unlistable: true
  help: Ten or thirteen digits, behind the title page or by the barcode. Hyphens do no harm. Part several with a semicolon.
  example: 978-0-306-40615-7
- name: issn
  label: ISSN
  unlistable: true
  help: Eight digits, on the cover or by the masthead.
  example: 0378-5955
- name: edition
  label: Edition statement
  aliases: [edition statement]
  unlistable: true
  romanizable: true
  help: Look on the title page and behind it, and copy it as printed. Do not translate it.
  example: 2. Auflage
- name: language
  label: Language
  kind: language
  required: true
  help: The language of most of the text, which may not be the title's. If you are unsure, say so in the note.
  example: French
- name: names
  label: Names
  kind: names
  aliases: [name, author, authors]
  unlistable: true
  help: Every person and organisation named on the title page, editors, illustrators and translators too. Write a person's surname first.
  example: Doe, Jane
- name: publisher
  label: Name of publisher
  aliases: [name of publisher]
  unlistable: true
  romanizable: true
  help: As on the title page or behind it. The printer is not the publisher.
  example: Example Press
- name: place
  label: Place of publication
  aliases: [place of publication, city]
  unlistable: true
  romanizable: true
  help: The publisher's town, as printed. Of several give the first.
  example: Oakland
- name: country
  label: Country of publication
  kind: country
  aliases: [country of publication, state]
  unlistable: true
  help: Where that town is. For the United States, Canada and the United Kingdom choose the state, province or nation.
  example: California
- name: date
  label: Date of publication
  aliases: [date of publication, year]
  unlistable: true
  help: The year on the title page or behind it. A year after © goes below, and one in the library data (CIP) does not count. Add ? to a guess.
  example: "1998"
- name: copyright
  label: Copyright date
  aliases: [copyright date]
  unlistable: true
  help: The latest year after © or the word Copyright.
  example: "1997"
- name: pages
  label: Number of pages or volumes
  kind: extent
  aliases: [number of pages]
  unlistable: true
  help: The last printed number of each run of pages, with the Roman ones at the front. For a set, the number of volumes.
  example: xii, 200
- name: dimensions
  label: Dimensions
  aliases: [size, height]
  required: true
  help: The height of the cover in centimetres, or add "in" for inches. If it is wider than high, give height x width.
  example: "21"
- name: series
  label: Series
  aliases: [series title]
  romanizable: true
  help: The name of the set of books that it belongs to, if any. Look opposite the title page and on the cover.
  example: Studies in local history
- name: series_number
  label: Number in the series
  aliases: [series number]
  help: As printed, with the word before it.
  example: volume 12
- name: conference
  label: Conference
  aliases: [meeting]
  help: Only if it holds the papers of one. Give its name, then its number, year and place in brackets.
  example: Tide Mill Conference (3rd, 1998, Portland)
- name: class_number
  label: Class number
  aliases: [call number, classification]
  help: A Library of Congress or Dewey number, if you were given one or it is printed behind the title page.
  example: TJ859 .D64 1998
- name: literature
  label: Is it literature?
  kind: choice
  help: Literature is made-up writing, such as a story, a poem or a play. A book about literature is not.
  example: Poetry
  choices:
    - {value: "0", label: "No", aliases: [n, "false", nonfiction, non-fiction, not fiction]}
    - {value: f, label: Novel, aliases: [novels]}
    - {value: j, label: Short stories, aliases: [stories, short story]}
    - {value: "1", label: Other fiction, aliases: [fiction, "yes", y, "true"]}
    - {value: p, label: Poetry, aliases: [poems]}
    - {value: d, label: Drama, aliases: [dramas, play, plays]}
    - {value: e, label: Essays}
    - {value: h, label: Humour or satire, aliases: [humor, humour, satire]}
    - {value: i, label: Letters}
    - {value: s, label: Speeches}
    - {value: m, label: Mixed forms, aliases: [mixed]}
- name: illustrations
  label: Does it have illustrations?
  kind: choice
  aliases: [illustrated]
  help: Pictures, maps or diagrams inside it. The cover and tables of figures do not count.
  example: "Yes"
  choices:
    - {value: "no", label: "No", aliases: [n, "false", "0", none]}
    - {value: "yes", label: "Yes", aliases: [y, "true", "1", x, ill, illus, illustrated, illustrations]}
- name: keywords
  label: Keywords
  kind: keywords
  aliases: [keyword, subjects, subject]
  required: true
  help: What it is about, one topic in each box. Take a suggested heading if one fits.
  example: Alphabet books
- name: note
  label: Note to the cataloguer
  kind: lines
  aliases: [notes, note to the cataloger]
  help: Whatever has no place above, such as a second language, and whatever you were unsure of.
  example: The text is also in Pular.

- {name: degree, label: Degree, required: true, help: As the title page names it., example: Ph. D.}
- {name: university, label: University, required: true, help: The institution that granted the degree., example: Example University}
- {name: department, label: Department, unlistable: true, help: The department or programme., example: Department of History}
- {name: supervisor, label: Supervisor, aliases: [supervisors, advisor, advisors, adviser], unlistable: true, romanizable: true,
  help: Write the surname first. Part several with a semicolon., example: "Roe, Ann; Poe, Ed"}

- {name: url, label: Web address, required: true, help: Where the data can be had. A DOI's address is best., example: "https://example.org/data/12"}
- {name: summary, label: Summary, kind: lines, aliases: [abstract], unlistable: true, help: "What was measured or collected, where and when.", example: Hourly tide levels at six mills in 1998.}
- {name: file_format, label: File format, unlistable: true, help: The format of the data files., example: CSV}
- {name: file_size, label: File size, unlistable: true, help: Of all the files together., example: 12 MB}
- {name: terms, label: Terms of use, aliases: [licence, license], unlistable: true, help: The licence that the data comes under., example: CC BY 4.0}

- {name: issuer, label: Issuing body, aliases: [agency], required: true, help: "The government, a full stop, and its agency.", example: Illinois. Department of Natural Resources}
- name: level
  label: Level of government
  kind: choice
  required: true
  help: Whose agency issued it.
  example: State or province
  choices:
    - {value: f, label: National, aliases: [federal]}
    - {value: s, label: State or province, aliases: [state, provincial]}
    - {value: l, label: Local}
    - {value: i, label: International}
    - {value: z, label: Other}
- {name: sudoc, label: SuDoc number, unlistable: true, help: The class number of a United States federal document., example: "I 19.3:1450"}
- {name: item_number, label: GPO item number, unlistable: true, help: From the shipping list., example: 0620-A}
- {name: report_number, label: Report number, unlistable: true, help: The agency's own number for it., example: TR-98-12}

- name: frequency
  label: Frequency
  kind: choice
  required: true
  help: How often it now comes out.
  example: Quarterly
  choices:
    - {value: dr, label: Daily}
    - {value: wr, label: Weekly}
    - {value: mr, label: Monthly}
    - {value: br, label: Bimonthly}
    - {value: qr, label: Quarterly}
    - {value: fr, label: Semiannual}
    - {value: ar, label: Annual, aliases: [yearly]}
    - {value: gr, label: Biennial}
    - {value: " x", label: Irregular}
    - {value: uu, label: Unknown}
- {name: first_issue, label: First issue, unlistable: true, help: "The number and date of the very first issue, if you know them.", example: "Volume 1, number 1 (May 1990)"}
- {name: issue_in_hand, label: Issue in hand, required: true, help: The earliest issue that you have., example: "Volume 3, number 2 (June 1992)"}
