# The elements, their order, obligations and repeatability are those of the summary table in
# the Phase One Report of Colorado State University Libraries' Metadata Best Practices Task Force (2007).
#
# The report has the media type in Type and the DCMI type in Format, and Dublin Core has them the
# other way round. They are checked under the report's names, and exported under Dublin Core's.
description: CSU Core, the elements that Colorado State University Libraries asks of every digital object.

elements:
  - name: Identifier
    help: "The item's own number in the collection: capitals for the project, then digits. It is often the file's name. Other identifiers may stand beside it."
    obligation: mandatory
    repeatable: yes
    form: identifier
    pattern: '[A-Z]{2,}[-_]?\d[\w.-]*'
    example: MAPS00412.tif
    standard: [dc.identifier.uri, dc.identifier.isbn, dc.identifier.issn, dc.identifier.other]
    from: 024a
    typed: yes

  - name: Title
    help: As the item gives it; failing that, from the finding aid, or made up to describe it.
    obligation: mandatory
    repeatable: no
    standard: dc.title

  - name: Date.Digital
    label: Date digitised
    help: The day on which the master file was made.
    obligation: mandatory
    repeatable: no
    form: date
    precision: day
    example: 2024-03-18
    export_as: dc.date.created

  - name: Publisher
    help: "Who offers the digital copy: always your library, and perhaps the department that supplied it. Not the publisher of the original."
    obligation: mandatory
    repeatable: yes
    value: "{institution}"
    typed: yes

  - name: Rights
    help: The terms of use, or the address of a page that states them.
    obligation: mandatory
    repeatable: yes
    from: [540a, 540u]
    typed: yes

  - name: Subject
    label: Subject or keyword
    help: Headings come from the record. What is typed here is exported apart from them, as a keyword.
    obligation: mandatory
    repeatable: yes
    standard: [dc.subject.lcsh, dc.subject.mesh, dc.subject]
    typed: yes

  - name: Type
    label: Type (media type)
    help: The kind of file, from IANA's list.
    obligation: mandatory
    repeatable: yes
    form: media-type
    example: application/pdf
    standard: dc.format.mimetype
    typed: yes
    export_as: dc.format.mimetype

  - name: Format
    label: Format (DCMI type)
    help: The kind of content.
    obligation: mandatory
    repeatable: no
    form: dcmi-type
    standard: dc.type
    typed: yes
    export_as: dc.type

  - name: Format.Extent
    label: File size
    help: In bytes, never kilobytes. Sound and film have a second value for how long they play, as in 4 min. 30 sec.
    obligation: mandatory
    repeatable: yes
    pattern: '(\d+|\d{1,3}(,\d{3})+) bytes|\d+ min\.( \d+ sec\.)?|\d+ sec\.'
    example: 2048576 bytes

  - name: TechnicalMetadata
    label: Technical metadata
    help: What else is known of the file, such as its resolution or the scanner.
    obligation: mandatory
    repeatable: yes
    example: 400 dpi
    export_as: local.technical

  - name: MetadataSchema
    label: Metadata schema
    help: The data dictionaries by which the item was described.
    obligation: mandatory
    repeatable: yes
    value: CSU Core
    typed: yes
    export_as: local.metadataschema

  - name: Date.Original
    label: Date of the original
    help: As exactly as it is known. It does not apply to what was born digital.
    obligation: mandatory if applicable
    repeatable: no
    form: date
    allow: [ca., undated]
    example: ca. 1905
    standard: dc.date.issued
    typed: yes
    export_as: dc.date.issued

  - name: Creator
    help: Who is chiefly responsible for the content. It applies whenever that is known.
    obligation: mandatory if applicable
    repeatable: yes
    standard: dc.contributor.author
    typed: yes
    export_as: dc.contributor.author

  - name: Title.Alternative
    label: Other title
    help: Any other title by which the item goes.
    obligation: mandatory if applicable
    repeatable: yes
    standard: dc.title.alternative
    from_880: 245abfgknps
    typed: yes

  - name: Language
    help: A code of ISO 639-2, or the English name. A picture without words has none.
    obligation: mandatory if applicable
    repeatable: yes
    form: language
    example: eng
    standard: dc.language.iso
    typed: yes
    export_as: dc.language.iso

  - name: Thesis.Degree.Name
    label: Degree
    help: For a thesis, the degree's name in full.
    obligation: mandatory if applicable
    repeatable: no
    example: Master of Arts
    from: 502b
    typed: yes

  - name: Thesis.Degree.Level
    label: Level of the degree
    help: For a thesis, how high the degree is.
    obligation: mandatory if applicable
    repeatable: no
    example: Doctoral

  - name: Thesis.Degree.Discipline
    label: Discipline
    help: For a thesis, its department or programme.
    obligation: mandatory if applicable
    repeatable: no

  - name: Thesis.Degree.Grantor
    label: Granted by
    help: For a thesis, the institution that gave the degree.
    obligation: mandatory if applicable
    repeatable: no
    from: 502c
    typed: yes

  - name: Description.Abstract
    label: Abstract
    help: Copy the item's own. If it has none, do not write one.
    obligation: mandatory if applicable
    repeatable: yes
    standard: dc.description.abstract
    typed: yes

  - name: Source
    label: The original
    help: "What the original is like as an object: its material, size and condition."
    obligation: mandatory if applicable
    repeatable: yes
    from: 300
    typed: yes

  - name: Relation.IsFormatOf
    label: Copy of
    help: A citation or shelf mark by which to find the original.
    obligation: mandatory if applicable
    repeatable: yes
    standard: dc.relation.isformatof
    from: 534
    typed: yes

  - name: Relation.IsPartOf
    label: Part of
    help: The series, collection or larger item to which it belongs.
    obligation: mandatory if applicable
    repeatable: yes
    standard: dc.relation.ispartof
    from: [440a, 490a, 830a]
    typed: yes

  - name: Relation.HasPart
    label: Has part
    help: A part of it that can be found on its own.
    obligation: mandatory if applicable
    repeatable: yes
    standard: dc.relation.haspart
    typed: yes

  - name: Relation.IsVersionOf
    label: Version of
    help: An earlier work that it revises or adapts.
    obligation: mandatory if applicable
    repeatable: yes
    standard: dc.relation.isversionof
    typed: yes

  - name: Relation.IsReplacedBy
    label: Replaced by
    help: The later work that has taken its place.
    obligation: mandatory if applicable
    repeatable: no
    from: 785at
    typed: yes

  - name: Relation.Replaces
    label: Replaces
    help: The earlier work whose place it takes.
    obligation: mandatory if applicable
    repeatable: no
    from: 780at
    typed: yes

  - name: Relation.IsRequiredBy
    label: Required by
    help: What cannot be used without it.
    obligation: recommended
    repeatable: yes

  - name: Relation.Requires
    label: Requires
    help: What it cannot be used without, such as a key or uncommon software.
    obligation: recommended
    repeatable: yes
    from: 538a
    typed: yes

  - name: Coverage.Spatial
    label: Place covered
    help: The place that it is about, not where it was published.
    obligation: recommended
    repeatable: yes
    from: [650z, 651a]
    typed: yes

  - name: Coverage.Temporal
    label: Period covered
    help: The time that it is about, not when it was published.
    obligation: recommended
    repeatable: yes
    from: [648a, 650y, 651y]
    typed: yes

  - name: Description
    help: What it shows or tells, in your own words.
    obligation: recommended
    repeatable: yes
    from: 500a
    typed: yes

  - name: Contributor
    help: Who else had a real share in the content.
    obligation: recommended
    repeatable: yes
    standard: dc.contributor
    typed: yes

  - name: Contributor.Role
    label: Contributor's role
    help: What a contributor did.
    obligation: optional
    repeatable: yes
    from: [700e, 710e, 711j]
    typed: yes
    export_as: local.contributor.role

  - name: Relation.ConformsTo
    label: Conforms to
    help: A standard that it follows.
    obligation: optional
    repeatable: yes

  - name: Relation.HasVersion
    label: Has version
    help: A later work that revises or adapts it.
    obligation: optional
    repeatable: yes

  - name: Relation.References
    label: Refers to
    help: A work that it cites or points to.
    obligation: optional
    repeatable: yes

  - name: Relation.IsReferencedBy
    label: Referred to by
    help: A work that cites it or points to it.
    obligation: optional
    repeatable: yes
    from: 510
    typed: yes

  - name: Audience
    help: For teaching material, whom it is meant for.
    obligation: optional
    repeatable: yes
    from: 521a
    typed: yes

  - name: Description.TableOfContents
    label: Contents
    help: Only where the table of contents can be copied.
    obligation: optional
    repeatable: no
    from: 505agrt
    typed: yes

  - name: Relation.HasFormat
    label: Other format
    help: The same content in another format, if your repository holds it.
    obligation: optional
    repeatable: yes
