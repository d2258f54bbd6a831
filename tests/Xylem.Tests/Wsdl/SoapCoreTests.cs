using System.Runtime.Serialization;
using System.ServiceModel;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using SoapCore;

namespace Xylem.Tests.Wsdl;

/// <summary>Xylem imports the document-style WSDLs of another implementation.</summary>
public sealed class SoapCoreTests : LoopbackHost
{
    private const string Target = "http://example.org/shop";

    [ServiceContract(Namespace = Target)]
    public interface IShop
    {
        [OperationContract]
        int Add(int a, int b);

        [OperationContract]
        string[] Reverse(string[] words);

        [OperationContract]
        string Describe(string text);

        [OperationContract]
        Article Discount(Article article);

        [OperationContract]
        void Refuse(string reason);
    }

    public static TheoryData<string, string, string> Calls
    {
        get
        {
            TheoryData<string, string, string> calls = [];
            foreach (var path in (string[])["contract", "xml"])
            {
                calls.Add(path, "s:Add(2, 3) ! (., . instance of xs:int)", "5\ntrue");
                calls.Add(path, "s:Reverse(('a', 'b <', 'c')), count(s:Reverse(()))", "c\nb <\na\n0");
                calls.Add(path, "s:Describe(()), s:Describe('')", "null\n0 characters");
                calls.Add(path, "s:Discount(<a><s:Price>10</s:Price></a>)/s:Price/string()", "9");
                calls.Add(
                    path,
                    "try { s:Refuse('sold out') } catch * { $err:description, $err:value/s:Price/string() }",
                    "sold out\n7");
            }

            return calls;
        }
    }

    [Theory]
    [MemberData(nameof(Calls))]
    public void An_operation_is_a_function(string path, string body, string result) =>
        Run("--allow-network", $"import module namespace s = '{Target}' at '{Url}/{path}?wsdl'; {body}")
            .Prints(result + "\n");

    protected override void Register(IServiceCollection services) =>
        services.AddLogging().AddSoapCore().AddSingleton<IShop, Shop>();

    protected override void Map(WebApplication application)
    {
        IEndpointRouteBuilder routes = application;
        routes.UseSoapEndpoint<IShop>("/contract", new SoapEncoderOptions(), SoapSerializer.DataContractSerializer);
        routes.UseSoapEndpoint<IShop>("/xml", new SoapEncoderOptions(), SoapSerializer.XmlSerializer);
    }

    [DataContract(Name = "Article", Namespace = Target)]
    public sealed class Article
    {
        [DataMember]
        public decimal Price { get; set; }
    }

    private sealed class Shop : IShop
    {
        public int Add(int a, int b) => a + b;

        public string[] Reverse(string[] words) => [.. Enumerable.Reverse(words)];

        public string Describe(string text) => text is null ? "null" : $"{text.Length} characters";

        public Article Discount(Article article) => new() { Price = article.Price - 1 };

        public void Refuse(string reason) => throw new FaultException<Article>(
            new Article { Price = 7 }, new FaultReason(reason), new FaultCode("Sender"), null);
    }
}
