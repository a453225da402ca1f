<?xml version="1.0" encoding="UTF-8"?>
<metadata><identifier>germinal00zola</identifier><title>Germinal</title><date>1885</date><oclc-id>112233</oclc-id></metadata>
