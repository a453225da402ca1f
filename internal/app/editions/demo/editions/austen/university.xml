<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: AACR2. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000cam a2200000 a 4500</leader>
  <controlfield tag="001">u0230419</controlfield>
  <controlfield tag="003">XxUni</controlfield>
  <controlfield tag="005">20070919154208.0</controlfield>
  <controlfield tag="008">850611s1894    enka          000 1 eng d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxUni</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="c">XxUni</subfield>
  </datafield>
  <datafield tag="050" ind1=" " ind2="4">
    <subfield code="a">PR4034</subfield>
    <subfield code="b">.P7 1894</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Austen, Jane,</subfield>
    <subfield code="d">1775-1817.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Pride and prejudice /</subfield>
    <subfield code="c">by Jane Austen ; with a preface by George Saintsbury and illustrations by Hugh Thomson.</subfield>
  </datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">London :</subfield>
    <subfield code="b">G. Allen,</subfield>
    <subfield code="c">1894.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">xxvii, 476 p. :</subfield>
    <subfield code="b">ill. ;</subfield>
    <subfield code="c">19 cm.</subfield>
  </datafield>
  <datafield tag="590" ind1=" " ind2=" ">
    <subfield code="a">Library's copy rebound; lacks the half title.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Young women</subfield>
    <subfield code="z">England</subfield>
    <subfield code="v">Fiction.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Courtship</subfield>
    <subfield code="z">England</subfield>
    <subfield code="v">Fiction.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
    <subfield code="a">Sisters</subfield>
    <subfield code="z">England</subfield>
    <subfield code="v">Fiction.</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Saintsbury, George,</subfield>
    <subfield code="d">1845-1933.</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Thomson, Hugh,</subfield>
    <subfield code="d">1860-1920,</subfield>
    <subfield code="e">ill.</subfield>
  </datafield>
  <datafield tag="949" ind1=" " ind2=" ">
    <subfield code="a">Special collections</subfield>
    <subfield code="i">30000000230419</subfield>
  </datafield>
</record>
