<?xml version="1.0" encoding="UTF-8"?>
<!-- An example, from no real catalogue: a scan, in a provider-neutral record. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">d0041552</controlfield>
  <controlfield tag="003">XxDig</controlfield>
  <controlfield tag="005">20180911120003.0</controlfield>
  <controlfield tag="006">m     o  d        </controlfield>
  <controlfield tag="007">cr |n|||||||||</controlfield>
  <controlfield tag="008">180911s1894    enka    o     000 1 eng d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">XxDig</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="e">pn</subfield>
    <subfield code="c">XxDig</subfield>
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
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">1 online resource (xxvii, 476 pages) :</subfield>
    <subfield code="b">illustrations</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">text</subfield>
    <subfield code="b">txt</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">computer</subfield>
    <subfield code="b">c</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="338" ind1=" " ind2=" ">
    <subfield code="a">online resource</subfield>
    <subfield code="b">cr</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="520" ind1=" " ind2=" ">
    <subfield code="a">Elizabeth Bennet, second of five daughters with no fortune, misjudges the proud Mr Darcy as thoroughly as he misjudges her.</subfield>
  </datafield>
  <datafield tag="588" ind1="0" ind2=" ">
    <subfield code="a">Print version record.</subfield>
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
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Thomson, Hugh,</subfield>
    <subfield code="d">1860-1920,</subfield>
    <subfield code="e">illustrator.</subfield>
  </datafield>
  <datafield tag="776" ind1="0" ind2="8">
    <subfield code="i">Print version:</subfield>
    <subfield code="t">Pride and prejudice</subfield>
    <subfield code="w">(XxNat)n20140087723</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2="0">
    <subfield code="u">https://scans.example.org/d0041552</subfield>
  </datafield>
</record>
