<plan xmlns="urn:xylem:plan" version="1" checksum="a4add9fee1f076e6b19c12544e585be6">
  <query-plan part="query" serialization="serialization">
    <global-declaration part="globals" variable="$">
      <check part="value" required="item()" role="the context item">
        <external-value part="input" declared-type="item()" is-endless="false">
          <fail part="default" code="XPDY0002" message="there is no context item"/>
        </external-value>
      </check>
    </global-declaration>
    <for part="body" at="1:5" in="tests/Xylem.Tests/PlanFiles/Stored/version-1-full-text.xq">
      <focus part="focus">
        <variable part="item" id="text#1" name="text" type="xs:string"/>
      </focus>
      <constant part="input" at="1:15">
        <atomic part="value" type="xs:string" value="a b c"/>
        <atomic part="value" type="xs:string" value="c b a"/>
      </constant>
      <contains-text part="body" at="2:14">
        <variable-reference part="input" variable="text#1" at="2:8"/>
        <ft-filter part="selection" kind="Window" unit="Words">
          <ft-filter part="operand" kind="Ordered" unit="Words">
            <ft-junction part="operand" connective="And">
              <ft-weight part="operands">
                <ft-words part="operand" mode="Any">
                  <constant part="value" at="2:29">
                    <atomic part="value" type="xs:string" value="a"/>
                  </constant>
                  <ft-options part="options" case="Insensitive" is-diacritics-sensitive="false" has-wildcards="false" is-stemmed="false" language="en">
                    <ft-thesaurus part="thesauri" least-level="0" most-level="9223372036854775807"/>
                  </ft-options>
                </ft-words>
                <constant part="weight" at="2:41">
                  <atomic part="value" type="xs:double" value="2"/>
                </constant>
              </ft-weight>
              <ft-words part="operands" mode="Any">
                <constant part="value" at="2:50">
                  <atomic part="value" type="xs:string" value="c"/>
                </constant>
                <ft-options part="options" case="Insensitive" is-diacritics-sensitive="false" has-wildcards="false" is-stemmed="false" language="en">
                  <ft-thesaurus part="thesauri" least-level="0" most-level="9223372036854775807"/>
                </ft-options>
              </ft-words>
              <ft-not part="operands">
                <ft-words part="operand" mode="Any">
                  <constant part="value" at="2:66">
                    <atomic part="value" type="xs:string" value="d"/>
                  </constant>
                  <ft-options part="options" case="Insensitive" is-diacritics-sensitive="false" has-wildcards="false" is-stemmed="false" language="en">
                    <ft-thesaurus part="thesauri" least-level="0" most-level="9223372036854775807"/>
                  </ft-options>
                </ft-words>
              </ft-not>
            </ft-junction>
          </ft-filter>
          <ft-range part="range">
            <constant part="most" at="2:110">
              <atomic part="value" type="xs:integer" value="3"/>
            </constant>
          </ft-range>
        </ft-filter>
      </contains-text>
    </for>
  </query-plan>
  <definitions>
    <any-item-type id="item()"/>
    <global-variable id="$" type="item()"/>
    <serialization id="serialization"/>
  </definitions>
</plan>
