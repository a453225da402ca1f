<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:m="http://www.loc.gov/mods/v3"><entry><content>
  <m:mods>
    <m:titleInfo type="uniform"><m:title>Antiochicus</m:title></m:titleInfo>
    <m:titleInfo><m:nonSort>The</m:nonSort><m:title>oration in praise of Antioch</m:title></m:titleInfo>
    <m:name type="personal"><m:namePart>Libanius</m:namePart><m:role><m:roleTerm>creator</m:roleTerm></m:role></m:name>
    <m:identifier type="ctsurn">urn:cts:greekLit:tlg2200.tlg00411</m:identifier>
    <m:language><m:languageTerm type="code">grc</m:languageTerm></m:language>
    <m:part><m:extent unit="pages"><m:start>437</m:start><m:end>535</m:end></m:extent></m:part>
    <m:relatedItem type="host">
      <m:titleInfo><m:title>Libanii Opera</m:title><m:partNumber>Vol. I</m:partNumber></m:titleInfo>
      <m:name type="personal">
        <m:namePart type="family">Foerster</m:namePart><m:namePart type="given">Richard</m:namePart>
        <m:role><m:roleTerm type="code">edt</m:roleTerm></m:role>
      </m:name>
      <m:originInfo>
        <m:place><m:placeTerm type="code" authority="marccountry">gw</m:placeTerm><m:placeTerm type="text">Lipsiae</m:placeTerm></m:place>
        <m:publisher>Teubner</m:publisher><m:dateIssued>1903</m:dateIssued>
      </m:originInfo>
      <m:subject authority="lcsh"><m:geographic>Antioch</m:geographic><m:topic>History</m:topic></m:subject>
      <m:identifier type="oclc"> ocm00112233 </m:identifier><m:identifier type="isbn">none</m:identifier>
      <m:relatedItem type="series"><m:titleInfo><m:title>Bibliotheca Teubneriana</m:title></m:titleInfo></m:relatedItem>
    </m:relatedItem>
  </m:mods>
</content></entry></feed>
