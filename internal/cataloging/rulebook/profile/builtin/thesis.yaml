description: CSU Core for electronic theses and dissertations, with the degree and the committee.
extends: csu-core

elements:
  - name: Identifier
    help: Your library's symbol, ETD, the year of the degree and a running number of four digits.
    pattern: '[A-Z]+ETD\d{8}(\.\w+)?'
    example: XXUETD20240017

  - {name: MetadataSchema, value: [CSU Core, ETD-MS], typed: yes}
  - {name: Creator, obligation: mandatory}
  - {name: Language, obligation: mandatory}
  - {name: Thesis.Degree.Name, obligation: mandatory}
  - {name: Thesis.Degree.Level, obligation: mandatory, choices: [Bachelors, Masters, Doctoral, Postdoctoral]}
  - {name: Thesis.Degree.Discipline, obligation: mandatory, from: 710b, role: [dgg, degree granting institution], typed: yes}
  - {name: Thesis.Degree.Grantor, obligation: mandatory}

  - name: Contributor.Advisor
    label: Advisor
    help: Who supervised the work, surname first.
    obligation: mandatory if applicable
    repeatable: yes
    from: 700abcdq
    role: [dgs, degree supervisor, ths, thesis advisor]
    typed: yes

  - name: Contributor.CommitteeMember
    label: Committee member
    obligation: recommended
    repeatable: yes
    from: 700abcdq
    role: [dgc, degree committee member]
    typed: yes

  - name: Contributor.DepartmentHead
    label: Head of the department
    obligation: optional
