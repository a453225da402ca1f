<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:mx="info:lc/xmlns/marcxchange-v1"><ListRecords>
<record><header status="deleted"/></record>
<record><header><identifier>1</identifier></header><metadata>
<mx:record><mx:leader>00000nam a2200000 i 4500</mx:leader><mx:controlfield tag="001">1</mx:controlfield>
  <mx:datafield tag="245" ind1="1" ind2="0"><mx:subfield code="a">Nana</mx:subfield></mx:datafield>
</mx:record>
</metadata></record>
<record><header><identifier>2</identifier></header><metadata>
<mx:record><mx:leader>00000nam a2200000 i 4500</mx:leader><mx:controlfield tag="001">2</mx:controlfield>
  <mx:datafield tag="245" ind1="1" ind2="0"><mx:subfield code="a">Thérèse Raquin</mx:subfield></mx:datafield>
</mx:record>
</metadata></record>
<record><header><identifier>3</identifier></header><metadata>
<mx:record><mx:leader>00000nam a2200000 i 4500</mx:leader><mx:controlfield tag="001">3</mx:controlfield>
  <mx:datafield tag="245" ind1="1" ind2="0"><mx:subfield code="a">Germinal</mx:subfield></mx:datafield>
</mx:record>
</metadata></record>
</ListRecords></OAI-PMH>
