using Xylem.Server;

if (args is not [var folder, var urls, .. var settings])
{
    Console.Error.WriteLine("xylem: error: this program is started by: xylem serve FOLDER");
    return 2;
}

return await FolderServer.RunAsync(folder, urls.Split(';'), settings);
