service namespace m = "urn:example:misnamed";
declare option fn:servicename "two words";
