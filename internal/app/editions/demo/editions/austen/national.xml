<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: RDA. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000cam a2200000 i 4500</leader>
  <controlfield tag="001">n20140087723</controlfield>
  <controlfield tag="003">XxNat</controlfield>
  <controlfield tag="005">20200506102251.0</controlfield>
  <controlfield tag="008">140721s1894    enka          000 1 eng  </controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxNat</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">XxNat</subfield>
  </datafield>
  <datafield tag="043" ind1=" " ind2=" ">
    <subfield code="a">e-uk-en</subfield>
  </datafield>
  <datafield tag="050" ind1=" " ind2="4">
    <subfield code="a">PR4034</subfield>
    <subfield code="b">.P7 1894</subfield>
  </datafield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">823/.7</subfield>
    <subfield code="2">23</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Austen, Jane,</subfield>
    <subfield code="d">1775-1817,</subfield>
    <subfield code="e">author.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Pride and prejudice /</subfield>
    <subfield code="c">by Jane Austen ; with a preface by George Saintsbury and illustrations by Hugh Thomson.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">London :</subfield>
    <subfield code="b">George Allen,</subfield>
    <subfield code="c">1894.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="3">
    <subfield code="a">London :</subfield>
    <subfield code="b">Chiswick Press</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">xxvii, 476 pages :</subfield>
    <subfield code="b">illustrations ;</subfield>
    <subfield code="c">19 cm</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">text</subfield>
    <subfield code="b">txt</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">unmediated</subfield>
    <subfield code="b">n</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="338" ind1=" " ind2=" ">
    <subfield code="a">volume</subfield>
    <subfield code="b">nc</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="500" ind1=" " ind2=" ">
    <subfield code="a">Known as the Peacock edition, from the design blocked in gold on its green cloth.</subfield>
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
  <datafield tag="651" ind1=" " ind2="0">
    <subfield code="a">England</subfield>
    <subfield code="x">Social life and customs</subfield>
    <subfield code="y">19th century</subfield>
    <subfield code="v">Fiction.</subfield>
  </datafield>
  <datafield tag="655" ind1=" " ind2="7">
    <subfield code="a">Novels of manners.</subfield>
    <subfield code="2">lcgft</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Saintsbury, George,</subfield>
    <subfield code="d">1845-1933,</subfield>
    <subfield code="e">writer of preface.</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Thomson, Hugh,</subfield>
    <subfield code="d">1860-1920,</subfield>
    <subfield code="e">illustrator.</subfield>
  </datafield>
</record>
