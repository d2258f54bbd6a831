using Xylem.AspNetCore;

var builder = WebApplication.CreateSlimBuilder();
builder.Logging.SetMinimumLevel(LogLevel.Warning);
builder.Services.AddXylem();
var app = builder.Build();

// The plain endpoint does no work at all: its bytes are made once.
var greetings = string.Concat(Enumerable.Range(1, 3).Select(n => $"<greeting n=\"{n}\">Hello, Ada!</greeting>"));
var bytes = System.Text.Encoding.UTF8.GetBytes($"<greetings for=\"Ada\">{greetings}</greetings>");
app.MapGet("/plain/greet/{name}", async http =>
{
    (http.Response.ContentType, http.Response.ContentLength) = ("application/xml; charset=utf-8", bytes.Length);
    await http.Response.BodyWriter.WriteAsync(bytes);
});

var folder = Path.Combine(AppContext.BaseDirectory, "service");
app.MapGroup("/uncached").MapXQuery(folder, options => options.CacheSize = 0);
app.MapGroup("/cached").MapXQuery(folder);

app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();
Console.WriteLine(app.Urls.Single());
await app.WaitForShutdownAsync();
