service namespace o = "urn:example:off";
declare option fn:webservice "false";

declare function o:answer() as xs:integer { 42 };
