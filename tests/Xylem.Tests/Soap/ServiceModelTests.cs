using System.ServiceModel;
using System.Xml;
using System.Xml.Serialization;

namespace Xylem.Tests.Soap;

public sealed class ServiceModelTests(SoapServer server) : IClassFixture<SoapServer>, IDisposable
{
    private readonly ChannelFactory<ICalculator> factory = new(
        new BasicHttpBinding { UseDefaultWebProxy = false },
        new EndpointAddress(new Uri(server.Client.BaseAddress!, "/calc")));

    [ServiceContract(Namespace = "urn:example:calc")]
    [XmlSerializerFormat(Style = OperationFormatStyle.Rpc)]
    public interface ICalculator
    {
        [OperationContract(Name = "divide")]
        [return: MessageParameter(Name = "return")]
        decimal Divide(decimal a, decimal b);

        [OperationContract(Name = "echo")]
        [return: MessageParameter(Name = "return")]
        string Echo(string text);

        [OperationContract(Name = "squares")]
        [return: MessageParameter(Name = "return")]
        Items<int> Squares(Items<int> values);

        [OperationContract(Name = "same")]
        [return: MessageParameter(Name = "return")]
        Items<object> Same(Items<object> value);

        [OperationContract(Name = "total")]
        [return: MessageParameter(Name = "return")]
        XmlElement Total(XmlElement order);

        [OperationContract(Name = "nothing")]
        void DoNothing();
    }

    [Fact]
    public void ValuesGoBothWays()
    {
        var calculator = factory.CreateChannel();
        var order = new XmlDocument();
        order.LoadXml("<order><price>2</price><price>3</price></order>");

        calculator.DoNothing();
        Assert.Equal(0.125m, calculator.Divide(1, 8));
        Assert.Equal("<é> & 𝄞", calculator.Echo("<é> & 𝄞"));
        Assert.Equal([1, 4, 9], calculator.Squares(new() { Values = [1, 2, 3] }).Values);
        Assert.Equal([7, "7", true, 1.5], calculator.Same(new() { Values = [7, "7", true, 1.5] }).Values);
        Assert.Equal("5", calculator.Total(order.DocumentElement!).InnerText);
    }

    [Fact]
    public void AnErrorIsAFaultExceptionWithItsCode()
    {
        var fault = Assert.Throws<FaultException>(() => factory.CreateChannel().Divide(1, 0));

        Assert.Equal(("http://www.w3.org/2005/xqt-errors", "FOAR0001"), (fault.Code.Namespace, fault.Code.Name));
    }

    public void Dispose() => factory.Abort();

    public sealed class Items<T>
    {
        [XmlElement("item", Form = System.Xml.Schema.XmlSchemaForm.Unqualified)]
        public T[] Values { get; set; } = [];
    }
}
