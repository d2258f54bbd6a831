(: A SOAP service: GET /calc?wsdl describes it, and POST /calc calls it. :)
module namespace calc = "urn:example:calc";

declare option fn:webservice "true";
declare option fn:servicename "Calculator";

declare function calc:add($a as xs:decimal, $b as xs:decimal) as xs:decimal { $a + $b };

(: Dividing by zero gives the fault err:FOAR0001. :)
declare function calc:divide($a as xs:decimal, $b as xs:decimal) as xs:decimal { $a div $b };

declare function calc:average($values as xs:decimal*) as xs:decimal? { avg($values) };
