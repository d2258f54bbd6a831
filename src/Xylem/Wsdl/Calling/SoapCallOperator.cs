using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Wsdl;

internal sealed class SoapCallOperator(SoapOperation operation, Operator[] arguments) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var settings = frame.Execution.Settings;
        try
        {
            var request = RequestWriter.Write(operation, Array.ConvertAll(arguments, value => value.Evaluate(frame)));
            var answer = SoapTransport.Post(operation, request, settings.Parsing.Access, settings.Cancellation);
            return new ResponseReader(operation, settings).Read(answer);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}
