<yazgfs>
  <server>
    <config>zebra.cfg</config>
    <cql2rpn>cql.properties</cql2rpn>
    <retrievalinfo>
      <retrieval syntax="xml" name="marcxml"><backend syntax="xml" name="marc"/></retrieval>
      <retrieval syntax="usmarc" name="F">
        <backend syntax="xml" name="marc">
          <marc inputformat="xml" outputformat="marc" outputcharset="marc-8" leaderspec="9=' '"/>
        </backend>
      </retrieval>
    </retrievalinfo>
  </server>
</yazgfs>
