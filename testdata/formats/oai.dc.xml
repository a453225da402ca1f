<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/"><ListRecords>
  <record><header status="deleted"/></record>
  <record><metadata><oai_dc:dc>
    <dc:title>Th&eacute;rèse&#31; Raquin</dc:title><dc:creator>Zola, Émile, 1840-1902</dc:creator>
    <dc:publisher>Lacroix</dc:publisher><dc:date>1868-04</dc:date><dc:language>fr</dc:language>
    <dc:subject>Guilt & remorse</dc:subject><dc:identifier>OCLC: 112233</dc:identifier><dc:identifier>445566</dc:identifier>
  </oai_dc:dc></metadata></record>
</ListRecords></OAI-PMH>
