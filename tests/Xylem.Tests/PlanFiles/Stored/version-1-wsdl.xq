import module namespace t = "urn:example:sum" at "version-1-wsdl.wsdl";

(: The host allows no network, so no call leaves it. :)
try { t:sum((1, 2)) } catch *:XYWS0001 { $err:description },
try { t:sum(9999999999) } catch err:FORG0001 { "not an xs:int" }
