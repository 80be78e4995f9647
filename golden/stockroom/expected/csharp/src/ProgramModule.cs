// A day in a small stockroom: orders come in, invoices go out, and the buyers make a list.

using System;
using VbRuntime;
using static Stockroom.LibraryConstants;
using static VbRuntime.Vb;

namespace Stockroom;

using static Layout;
using static Orders;

public static class ProgramModule
{
    private static Shelves? _stock;
    private static readonly Collection _buyers = new();
    private static readonly Dictionary _purchases = new();

    public static void Main()
    {
        var discounts = new Collection();
        Currency takings = 0;

        OpenStockroom();
        discounts.Add(new BulkDiscount());
        discounts.Add(new TradeDiscount());

        foreach (Variant text in ElementsOf(TodaysOrders()))
        {
            takings += HandleOrder(ToText(text), discounts);
        }

        PrintStock(ArrayOf("Code", "Description", "Level", "IsLow", "Worth"));
        PrintPurchases();
        Debug.Print();
        Debug.Print("Takings: " + Format(takings, "#,##0.00"));
    }

    private static void OpenStockroom()
    {
        _stock = new Shelves();
        _stock.Add("B-10", "Bolt M10", (Currency)0.35m, 400, 200);
        _stock.Add("H-02", "Hinge, brass", (Currency)4.8m, 40, 20);
        _stock.Add("P-77", "Padlock", (Currency)12.5m, 12);

        foreach (Variant item in ElementsOf(_stock))
        {
            Bin? shelf = Cast<Bin>(item);
            var watcher = new Buyer();
            watcher.Watch(shelf, _purchases);
            _buyers.Add(watcher);
        }
    }

    private static Variant TodaysOrders() =>
        ArrayOf(
            "harbour joinery;1999-03-04;b-10 x 250;h-02 x 25",
            "north gate farm;1999-03-05;p-77 x 20;p-77 x 4;z-99",
            "mill lane garage;yesterday;b-10 x 5");

    /// <summary>Gives the order's total. An order that cannot be read is skipped.</summary>
    private static Currency HandleOrder(string text, Collection? discounts)
    {
        try
        {
            Err.Clear();
            Order placed = ReadOrder(text);
            FillOrder(placed, _stock, discounts);
            PrintInvoice(placed);
            return OrderTotal(placed);
        }
        catch (Exception error) when (IsTrappable(error))
        {
            Err.Capture(error);

            if (Err.Number != (int)StockError.ErrBadOrder) Err.Raise(Err.Number, Err.Source, Err.Description);
            Heading("Order refused: " + Err.Description);
            Err.Clear();
            return 0;
        }
    }

    private static void PrintInvoice(Order placed)
    {
        Heading(
            "Invoice " + placed.Number + " for " + placed.Customer + ", due "
                + Format(DueDate(placed), "ddd d mmm yyyy"));
        SetColumns((short)6, (short)-5, (short)-10, (short)30);
        for (int i = placed.Lines.LowerBound(), last = placed.Lines.UpperBound(); i <= last; i++)
        {
            OrderLine orderLine = placed.Lines[i];
            if (orderLine.Filled)
            {
                Row(orderLine.Code, orderLine.Count, orderLine.Amount, orderLine.Remark);
            }
            else
            {
                Row(orderLine.Code, orderLine.Count, "-", orderLine.Remark);
            }
        }
        Row("Total", "", OrderTotal(placed));
    }

    /// <summary>The columns are named by the caller, so the properties are looked up by name.</summary>
    private static void PrintStock(Variant columns)
    {
        Heading($"Stock in {_stock!.Count} bins");
        SetColumns((short)6, (short)14, (short)-6, (short)5, (short)-10);
        Row(
            Late.Index(columns, (short)0),
            Late.Index(columns, (short)1),
            Late.Index(columns, (short)2),
            Late.Index(columns, (short)3),
            Late.Index(columns, (short)4));
        foreach (Variant item in ElementsOf(_stock))
        {
            Bin? shelf = Cast<Bin>(item);
            Row(
                Cell(shelf, ToText(Late.Index(columns, (short)0))),
                Cell(shelf, ToText(Late.Index(columns, (short)1))),
                Cell(shelf, ToText(Late.Index(columns, (short)2))),
                Cell(shelf, ToText(Late.Index(columns, (short)3))),
                Cell(shelf, ToText(Late.Index(columns, (short)4))));
        }
    }

    private static Variant Cell(object? source, string column) => LetValue(CallByName(source, column, vbGet));

    private static void PrintPurchases()
    {
        Heading("To buy");
        SetColumns((short)6, (short)14, (short)-6);
        foreach (Variant code in ElementsOf(_purchases.Keys()))
        {
            Row(code, _stock![ToText(code)]!.Description, _purchases[code]);
        }
    }
}
