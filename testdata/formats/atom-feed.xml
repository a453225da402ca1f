<feed xmlns="http://www.w3.org/2005/Atom" xmlns:m="http://www.loc.gov/MARC21/slim">
<entry><title>Nana</title><content type="application/xml">
<m:record><m:leader>00000nam a2200000 i 4500</m:leader><m:controlfield tag="001">1</m:controlfield>
  <m:datafield tag="245" ind1="1" ind2="0"><m:subfield code="a">Nana</m:subfield></m:datafield>
</m:record>
</content></entry>
<entry><title>Thérèse Raquin</title><content type="application/xml">
<m:record><m:leader>00000nam a2200000 i 4500</m:leader><m:controlfield tag="001">2</m:controlfield>
  <m:datafield tag="245" ind1="1" ind2="0"><m:subfield code="a">Thérèse Raquin</m:subfield></m:datafield>
</m:record>
</content></entry>
<entry><title>Germinal</title><content type="application/xml">
<m:record><m:leader>00000nam a2200000 i 4500</m:leader><m:controlfield tag="001">3</m:controlfield>
  <m:datafield tag="245" ind1="1" ind2="0"><m:subfield code="a">Germinal</m:subfield></m:datafield>
</m:record>
</content></entry>
</feed>
