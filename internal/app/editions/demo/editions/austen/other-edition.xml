<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: another edition, that of 1895 with illustrations by Brock. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000cam a22000001  4500</leader>
  <controlfield tag="001">c20764</controlfield>
  <controlfield tag="003">XxCol</controlfield>
  <controlfield tag="008">800416s1895    enka          000 1 eng d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxCol</subfield>
    <subfield code="c">XxCol</subfield>
  </datafield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">823.7</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Austen, Jane,</subfield>
    <subfield code="d">1775-1817.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Pride and prejudice,</subfield>
    <subfield code="c">by Jane Austen; illustrated by Charles E. Brock, with an introduction by Austin Dobson.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">London,</subfield>
    <subfield code="a">New York,</subfield>
    <subfield code="b">Macmillan and co.,</subfield>
    <subfield code="c">1895.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">xxx, 351 p.</subfield>
    <subfield code="b">illus.</subfield>
    <subfield code="c">19 cm.</subfield>
  </datafield>
  <datafield tag="440" ind1=" " ind2="0">
    <subfield code="a">Macmillan's illustrated standard novels</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Young women</subfield>
    <subfield code="z">England</subfield>
    <subfield code="v">Fiction.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Social classes</subfield>
    <subfield code="z">England</subfield>
    <subfield code="v">Fiction.</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Brock, C. E.</subfield>
    <subfield code="q">(Charles Edmund),</subfield>
    <subfield code="d">1870-1938,</subfield>
    <subfield code="e">illus.</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Dobson, Austin,</subfield>
    <subfield code="d">1840-1921.</subfield>
  </datafield>
</record>
