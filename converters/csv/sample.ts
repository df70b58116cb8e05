export const csvSample = `sku,product,barcode,price,stock,organic,added,note
TEA-250,Earl Grey,0070177154226,8.75,120,true,2024-11-04,
TEA-100,Sencha,0049022781304,6.50,64,true,2024-11-04,
TEA-500,"Breakfast blend, loose",0070177067762,14.00,31,false,2024-11-18,
POT-1L,Cast iron teapot,0812345001207,25.00,8,false,2024-12-02,Hand wash only
POT-05,Glass teapot,0812345001214,18.90,0,false,2024-12-02,Back in March
CUP-02,"Cups, set of two",0812345002013,12.00,42,false,2025-01-13,
TIN-S,"Tin, 4"" high",0812345003027,4.25,210,false,2025-01-13,
HON-250,Heather honey,0501234567893,7.80,,true,2025-01-27,Count pending
BIS-200,Shortbread,0501234567916,3.95,96,false,2025-02-10,
COF-250,Café de Huila,0770123456784,9.60,55,true,2025-02-24,
BOX-01,Gift box,0812345004017,32.00,12,false,2025-03-14,"Tea, tin and two cups"
`;
